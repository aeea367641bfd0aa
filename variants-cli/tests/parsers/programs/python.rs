//! Python, through rustpython-parser.

mod mirror;
mod round_trip;

use rustpython_parser::{Mode, parse};

const INPUT: &str = r#"
import os.path as p

@cached(size=2 ** 70)
class Shelf(Base, metaclass=Meta):
    async def find(self, key: str, *rest, limit=3, **options) -> list[int]:
        async with self.lock as held:
            found = [x * 2 for x in self.items[1:-1] if x and not key]
        try:
            yield {k: v for k, v in options.items()}, f"{key!r:>{limit}}"
        except (KeyError, ValueError) as error:
            raise Missing(lambda: 1 < limit <= 9.5) from error
        match found:
            case [first, *_] if first: return await first
            case {"a": Point(x=0) | None}: pass
"#;

fn main() {
    round_trip::round_trip!(parse(INPUT, Mode::Module, "shelf.py").unwrap());
}
