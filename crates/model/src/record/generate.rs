//! The macro that turns the table of fields into types and methods.

/// Generates `Record`, `RecordField`, and the methods that access a record's field by its
/// `RecordField`.
macro_rules! record_fields {
    ($($(#[$about:meta])* $variant:ident, $key:ident: $type:ty = $spec:expr;)+) => {
        sparse_struct! {
            /// One bibliographic description. An empty field means that the value is not given.
            Record {
                $($(#[$about])* $key: $type,)+
            }
        }

        /// Names one field of a [`Record`].
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum RecordField {
            $($(#[$about])* $variant,)+
        }

        impl RecordField {
            /// Every field, in the order of the form and of the record's page.
            pub const ALL: &[RecordField] = &[$(RecordField::$variant,)+];

            /// The field's name in JSON and in the record's form.
            pub fn key(self) -> &'static str {
                [$(stringify!($key),)+][self as usize]
            }

            /// The field's definition, from the table of fields.
            pub fn spec(self) -> &'static FieldSpec {
                static SPECS: &[FieldSpec] = &[$($spec,)+];
                &SPECS[self as usize]
            }
        }

        impl Record {
            pub(super) fn stored_value(&self, field: RecordField) -> Value<'_> {
                match field {
                    $(RecordField::$variant => self.$key.value(),)+
                }
            }

            /// Mutable access to the field's value.
            pub fn value_mut(&mut self, field: RecordField) -> ValueMut<'_> {
                match field {
                    $(RecordField::$variant => self.$key.value_mut(),)+
                }
            }

            /// Gives the field the value that it has in `other`.
            pub fn copy_field(&mut self, field: RecordField, other: &Record) {
                match field {
                    $(RecordField::$variant => self.$key.clone_from(&other.$key),)+
                }
            }

            pub(super) fn add_missing(&mut self, field: RecordField, other: &Record) {
                match field {
                    $(RecordField::$variant => self.$key.add_missing(&other.$key),)+
                }
            }
        }
    };
}

pub(super) use record_fields;
