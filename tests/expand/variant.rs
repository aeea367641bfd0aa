#[variants::variant]
pub struct Call<E>(pub E, pub Vec<(String, E)>);
