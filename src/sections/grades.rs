//! Steel grades.

use strum::VariantArray;

use crate::units::{INCH, KSI};

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Grade {
    A36,
    A572Grade50,
    A992,
    A500GradeC,
    A53GradeB,
    S235,
    S275,
    S355,
    S420,
    S460,
}

impl Grade {
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn label(self) -> &'static str {
        match self {
            Self::A36 => "A36",
            Self::A572Grade50 => "A572-50",
            Self::A992 => "A992",
            Self::A500GradeC => "A500 C",
            Self::A53GradeB => "A53 B",
            Self::S235 => "S235",
            Self::S275 => "S275",
            Self::S355 => "S355",
            Self::S420 => "S420",
            Self::S460 => "S460",
        }
    }

    /// The grade written as `A500 Gr. C`, `ASTM A572 Grade 50`, `s355j2` or the like.
    pub fn named(text: &str) -> Option<Self> {
        let key = |text: &str| {
            let letters: String = text
                .to_uppercase()
                .chars()
                .filter(char::is_ascii_alphanumeric)
                .collect();
            letters
                .replace("ASTM", "")
                .replace("GRADE", "")
                .replace("GR", "")
        };
        let wanted = key(text);
        Self::ALL
            .iter()
            .copied()
            .find(|grade| match wanted.strip_prefix(&key(grade.label())) {
                Some("") => true,
                // A toughness class does not change the strength; N, M and Q steels have their own.
                Some(class) => grade
                    .toughness_classes()
                    .contains(&class.trim_end_matches('H')),
                None => false,
            })
    }

    /// The toughness classes that it is made in, at the same strength.
    fn toughness_classes(self) -> &'static [&'static str] {
        match self {
            Self::A36 | Self::A572Grade50 | Self::A992 | Self::A500GradeC | Self::A53GradeB => &[],
            Self::S235 | Self::S275 | Self::S355 | Self::S420 | Self::S460 => {
                &["JR", "J0", "J2", "K2"]
            }
        }
    }

    /// Yield and tensile strength, or `None` past the thickness that the grade is tabulated for.
    ///
    /// The S grades follow EN 1993-1-1 Table 3.1, each value the lowest among that grade's
    /// product standards. S235 to S355 are the non-alloy steels: N and M steels have a lower fu.
    pub fn strengths(self, thickness: f64) -> Option<(f64, f64)> {
        let astm = |fy: f64, fu: f64, up_to_inches: f64| {
            (thickness <= up_to_inches * INCH).then_some((fy * KSI, fu * KSI))
        };
        let en = |thin: (f64, f64), thick: (f64, f64)| {
            (thickness <= 80.0).then_some(if thickness <= 40.0 { thin } else { thick })
        };
        match self {
            Self::A36 => astm(36.0, 58.0, 8.0),
            Self::A572Grade50 | Self::A992 => astm(50.0, 65.0, f64::INFINITY),
            Self::A500GradeC => astm(50.0, 62.0, f64::INFINITY),
            Self::A53GradeB => astm(35.0, 60.0, f64::INFINITY),
            Self::S235 => en((235.0, 360.0), (215.0, 340.0)),
            Self::S275 => en((275.0, 430.0), (255.0, 410.0)),
            Self::S355 => en((355.0, 490.0), (335.0, 470.0)),
            Self::S420 => en((420.0, 500.0), (390.0, 500.0)),
            Self::S460 => en((460.0, 530.0), (430.0, 530.0)),
        }
    }
}
