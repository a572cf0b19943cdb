//! What the page shows: a function of the state for each of its regions.

mod algorithm_steps;
mod canvas;
pub mod context;
mod draggable_numbers;
mod error_message;
mod formula_help;
mod header_menus;
mod held_height;
mod layers_menu;
mod lesson_card;
mod mathml;
mod memo;
mod number_drag;
pub mod page_layout;
mod panels;
mod picture_frame;
mod plans_panel;
mod playback_controls;
pub mod print_sheet;
mod problem_editor;
mod problem_statement;
mod scroller;
mod solver_settings;
mod widgets;
