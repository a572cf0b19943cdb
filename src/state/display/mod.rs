//! How the run is being looked at.

pub mod appearance;
pub mod axis_easing;
pub mod notices;
pub mod panel_list;
pub mod playback;
pub mod view_link_keys;
pub mod view_settings;
