//! The unsafe module, under an allocator that checks every free, with failures and panics at each step.
#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use variants::prelude::*;
use variants::rules::{Changed, Rules, Unchanged};

/// Writes the layout before each block, and never reuses one, so that a second free is seen.
struct Checking;

const HEADER: usize = 64;

thread_local! {
    static LIVE: Cell<isize> = const { Cell::new(0) };
    static MADE: Cell<usize> = const { Cell::new(0) };
}

// SAFETY: each block lies `HEADER.max(align)` bytes into one of the system's, so it is aligned.
unsafe impl GlobalAlloc for Checking {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let offset = HEADER.max(layout.align());
        LIVE.set(LIVE.get() + 1);
        MADE.set(MADE.get() + 1);
        // SAFETY: the size is not zero, and the header is inside the block.
        unsafe {
            let start = System.alloc(Layout::from_size_align_unchecked(
                layout.size() + offset,
                offset,
            ));
            if start.is_null() {
                return start;
            }
            start
                .add(offset)
                .cast::<[usize; 2]>()
                .sub(1)
                .write([layout.size(), layout.align()]);
            start.add(offset)
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        LIVE.set(LIVE.get() - 1);
        // SAFETY: `alloc` wrote the header, and nothing is given back to the system.
        unsafe {
            if block.cast::<[usize; 2]>().sub(1).replace([0, 0]) != [layout.size(), layout.align()]
            {
                std::process::abort();
            }
            block.write_bytes(0xdd, layout.size());
        }
    }
}

#[global_allocator]
static ALLOCATOR: Checking = Checking;

#[variant]
struct Leaf(Box<u8>);

#[variant]
struct Wrap<E>(E);

#[derive(Traverse)]
struct Item<E>(Box<u8>, Option<E>);

#[variant]
struct Node<E>(Box<u8>, Vec<Item<E>>, Box<Item<E>>, Vec<E>, [E; 2]);

#[variant]
#[repr(align(128))]
#[allow(dead_code, reason = "it only changes the layout of a node")]
struct Large([u8; 256]);

/// An optimized pass moves only the case of a node as wide as this.
#[variant]
#[allow(dead_code, reason = "it only changes the layout of a node")]
struct Wide([u64; 20]);

#[language(Leaf, Wrap, Node, annotation = Box<u8>)]
struct Source;

#[language(extends(Source), remove(Wrap))]
struct SameLayout;

#[language(extends(SameLayout), add(Large))]
struct OtherLayout;

#[language(extends(Source), add(Wide))]
struct WideSource;

#[language(extends(WideSource), remove(Wrap))]
struct WideTarget;

fn tree(depth: u8) -> Fix<Source> {
    let child = || tree(depth - 1);
    let item = || Item(Box::new(1), Some(child()));
    let term = match depth {
        0 => term!(Wrap(Leaf(Box::new(0)))),
        _ => inj(Node(
            Box::new(2),
            vec![item(), item()],
            Box::new(item()),
            vec![child(), child()],
            [child(), child()],
        )),
    };
    term.annotated(Box::new(depth))
}

/// Counts down, and then fails or panics.
#[derive(Clone, Copy)]
struct Fuse {
    left: u32,
    panics: bool,
}

impl Fuse {
    fn burn(&mut self) -> Result<(), Box<u8>> {
        match self.left.checked_sub(1) {
            Some(left) => self.left = left,
            None if self.panics => resume_unwind(Box::new(())),
            None => return Err(Box::new(0)),
        }
        Ok(())
    }
}

macro_rules! unwrap_to {
    ($($source:ty => $target:ty),*) => {$(
        #[pass]
        impl Pass<$source, $target, Box<u8>> for Fuse {
            fn wrap(&mut self, Wrap(inner): Wrap) -> Result<Fix<$target>, Box<u8>> {
                self.burn()?;
                let inner = self.try_run(inner)?;
                self.burn().map(|()| inner)
            }
        }
    )*};
}

unwrap_to!(Source => Source, Source => SameLayout, Source => OtherLayout, WideSource => WideTarget);

fn frees_everything_once(work: fn(Fuse, Fix<Source>) -> bool) {
    const STEPS: u32 = 2 * 7 * 7;

    for fuse in (0..=STEPS).flat_map(|left| [false, true].map(|panics| Fuse { left, panics })) {
        let before = LIVE.get();
        let succeeded = catch_unwind(AssertUnwindSafe(|| work(fuse, tree(2)))).unwrap_or(false);
        assert_eq!((LIVE.get(), succeeded), (before, fuse.left == STEPS));
    }
}

#[test]
fn a_pass_frees_everything_once_wherever_it_stops() {
    frees_everything_once(|mut fuse, term| Pass::<_, Source, _>::try_run(&mut fuse, term).is_ok());
    frees_everything_once(|mut fuse, term| {
        Pass::<_, SameLayout, _>::try_run(&mut fuse, term).is_ok()
    });
    frees_everything_once(|mut fuse, term| {
        Pass::<_, OtherLayout, _>::try_run(&mut fuse, term).is_ok()
    });
    frees_everything_once(|mut fuse, term| {
        Pass::<WideSource, WideTarget, _>::try_run(&mut fuse, term.embed()).is_ok()
    });
}

#[test]
fn rules_free_everything_once_wherever_they_stop() {
    frees_everything_once(|mut fuse, term| {
        let rule = |term: Fix<Source>| {
            cases!(match term {
                Wrap(Leaf(payload)) if fuse.burn().is_ok() =>
                    fuse.burn().map(|()| Changed(inj(Leaf(payload)))),
                Wrap(_) => Err(Box::new(0)),
                other => Ok(Unchanged(other.into_inner())),
            })
        };
        Rules::children_first().try_apply(term, rule).is_ok()
    });
}

#[test]
fn what_a_pass_carries_keeps_its_allocations() {
    fn made<M: Language>() -> usize
    where
        Fuse: Pass<Source, M, Box<u8>>,
    {
        // Without annotations, since a replacement gets a copy of one.
        let mut term = tree(2);
        term.rewrite(|term| *term.annotation_mut() = None);
        let before = MADE.get();
        assert!(
            Fuse {
                left: u32::MAX,
                panics: false
            }
            .try_run(term)
            .is_ok()
        );
        MADE.get() - before
    }
    assert_eq!(
        [
            made::<Source>(),
            made::<SameLayout>(),
            made::<OtherLayout>()
        ],
        [0, 0, 1 + 7 + 49]
    );
}

#[test]
fn a_case_keeps_its_fields_where_the_two_nodes_are_laid_out_differently() {
    #[variant]
    #[derive(Debug)]
    struct Pair<E>(E, Box<u8>);

    /// Its last field hides the tag, which comes first in a node without this case.
    #[variant]
    #[derive(Debug)]
    #[repr(C)]
    struct Flagged<E>(E, [u64; 19], bool);

    #[variant]
    #[derive(Debug)]
    struct End;

    #[variant]
    #[derive(Debug)]
    struct Numbers(#[allow(dead_code, reason = "`Debug` shows it")] [u64; 20]);

    #[language(End, Numbers, Pair, Flagged, annotation = Box<u8>)]
    struct TagLast;

    #[language(extends(TagLast), remove(Flagged), annotation = Box<u32>)]
    struct TagFirst;

    #[pass]
    impl Pass<TagLast, TagFirst> for Fuse {
        fn flagged(&mut self, Flagged(inner, ..): Flagged) -> Fix<TagFirst> {
            self.run(inner)
        }

        #[annotate]
        fn widen(&mut self, old: Option<&Box<u8>>) -> Box<u32> {
            self.burn().unwrap();
            Box::new(old.map_or(0, |old| u32::from(**old) << 8))
        }
    }

    let numbers = std::array::from_fn(|index| index as u64);
    for left in 0..=3 {
        let before = LIVE.get();
        let succeeded = catch_unwind(|| {
            let inner: Fix<TagLast> = term!(Pair(Numbers(numbers), Box::new(3)));
            let term = inj(Pair(inner.annotated(Box::new(1)), Box::new(4)));
            let made = MADE.get();
            let term = Pass::<TagLast, TagFirst>::run(&mut Fuse { left, panics: true }, term);
            assert_eq!(MADE.get() - made, 3, "only annotations are allocated");
            assert_eq!(
                format!("{term:?}"),
                format!("Pair(Pair(Numbers({numbers:?}), 3), 4)")
            );
            let Pair(inner, _) = term.project::<Pair>().unwrap();
            assert_eq!(
                [&term, inner].map(|term| **term.annotation().unwrap()),
                [0, 256]
            );
        })
        .is_ok();
        assert_eq!((LIVE.get(), succeeded), (before, left == 3));
    }
}

#[test]
fn a_payload_that_panics_in_its_drop_leaks_nothing() {
    #[variant]
    struct Bomb(#[allow(dead_code, reason = "it is there to be freed")] Box<u8>);

    impl Drop for Bomb {
        fn drop(&mut self) {
            resume_unwind(Box::new(()));
        }
    }

    let before = LIVE.get();
    let term: Fix<cases![Bomb, Wrap]> = term!(Wrap(Wrap(Bomb(Box::new(0)))));
    assert!(catch_unwind(|| drop(term)).is_err());
    assert_eq!(LIVE.get(), before);
}
