//! C, through lang-c.

mod mirror;
mod round_trip;

use lang_c::driver::{Config, parse_preprocessed};

const INPUT: &str = r#"
    typedef struct item { unsigned flags : 1 + 2; struct item *next; } item;
    enum { SMALL = 1 << 2, LARGE };
    static int sizes[SMALL] = { [0] = 1, 2, sizeof(item) };
    int count(const item *it, int (*keep)(const item *)) {
        int total = 0;
        for (; it; it = it->next) {
            if (!keep(it)) continue; else total += it->flags ? (int) 1.5 : 'a';
        }
        switch (total) { case LARGE: goto done; default: break; }
        do { total--, puts("again"); } while (({ total > 9; }));
    done:
        return total;
    }
"#;

fn main() {
    let parse = || parse_preprocessed(&Config::with_gcc(), INPUT.to_owned());
    round_trip::round_trip!(parse().unwrap().unit);
}
