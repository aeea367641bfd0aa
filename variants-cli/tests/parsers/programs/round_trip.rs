//! What every program does with its input.

/// Requires that a tree comes back unchanged. `Debug` also shows the spans that `==` may ignore.
macro_rules! round_trip {
    ($plain:expr) => {{
        let back = crate::mirror::Surface::into_plain(crate::mirror::Surface::from_plain($plain));
        assert_eq!(format!("{back:?}"), format!("{:?}", $plain));
        println!("came back");
    }};
}
pub(crate) use round_trip;
