#[derive(variants::Traverse)]
pub struct Arm<E> {
    pub guard: Option<E>,
    pub body: E,
}
