//! Enums whose variants have fixed names in links, files and flags.

use crate::text;

/// Declare one with [`named_enum`], which will not compile with a variant that has no name.
pub trait Named: Copy + PartialEq + 'static {
    /// In the order of declaration.
    const NAMES: &'static [(Self, &'static str)];
    /// Other spellings, which are read but never written.
    const ALIASES: &'static [(Self, &'static str)];

    fn name(self) -> &'static str;

    fn all() -> impl Iterator<Item = Self> {
        Self::NAMES.iter().map(|(value, _)| *value)
    }

    fn from_name(typed: &str, what: &str) -> Result<Self, String> {
        let found = Self::NAMES.iter().chain(Self::ALIASES).find(|(_, name)| name.eq_ignore_ascii_case(typed.trim()));
        found.map(|(value, _)| *value).ok_or_else(|| {
            let names = text::joined(Self::NAMES, ", ", |(_, name)| (*name).to_owned());
            format!("there is no {what} {}: choose from {names}", text::quoted(typed))
        })
    }
}

/// Declares an enum with `Variant = "name" | "alias"` for each variant.
///
/// After `enum Name: Facts`, each variant also ends in `=> Facts { … }`, which the method `facts` returns.
macro_rules! named_enum {
    (
        $(#[$meta:meta])* pub enum $enum:ident {
            $($(#[$own:meta])* $variant:ident = $name:literal $(| $alias:literal)*,)*
        }
    ) => {
        $(#[$meta])*
        pub enum $enum { $($(#[$own])* $variant,)* }

        impl $crate::named_enum::Named for $enum {
            const NAMES: &[(Self, &str)] = &[$((Self::$variant, $name),)*];
            const ALIASES: &[(Self, &str)] = &[$($((Self::$variant, $alias),)*)*];

            fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }
        }
    };
    (
        $(#[$meta:meta])* pub enum $enum:ident: $facts:ty {
            $($(#[$own:meta])* $variant:ident = $name:literal $(| $alias:literal)* => $value:expr,)*
        }
    ) => {
        $crate::named_enum::named_enum! { $(#[$meta])* pub enum $enum { $($(#[$own])* $variant = $name $(| $alias)*,)* } }

        impl $enum {
            pub fn facts(self) -> $facts {
                match self { $(Self::$variant => $value,)* }
            }
        }
    };
}

pub(crate) use named_enum;
