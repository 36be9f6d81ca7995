//! Writing messages without a heap.

use core::fmt;

/// Writes names with commas between them.
pub fn write_list<'a>(
    f: &mut fmt::Formatter<'_>,
    names: impl IntoIterator<Item = &'a str>,
) -> fmt::Result {
    write_joined(f, ", ", names)
}

pub fn write_joined<'a>(
    f: &mut fmt::Formatter<'_>,
    between: &str,
    names: impl IntoIterator<Item = &'a str>,
) -> fmt::Result {
    let mut names = names.into_iter().enumerate();
    names.try_for_each(|(i, name)| write!(f, "{}{name}", if i == 0 { "" } else { between }))
}

/// Text that a closure writes.
pub struct Text<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result>(pub F);

impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> fmt::Display for Text<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

/// A number, and how many significant digits of it to show. Whole digits are never dropped.
#[derive(Clone, Copy, Debug)]
pub struct Significant(pub f64, pub usize);

// These two are for the workspace's own crates, and no part of the released interface.
impl Significant {
    /// The greatest number of these digits that is not above this one.
    #[doc(hidden)]
    pub fn down(self) -> Self {
        let Self(x, digits) = self;
        if !(1e-30..1e15).contains(&x.abs()) {
            return self;
        }
        if x.abs() >= 1e9 {
            // It is shown with an exponent, and so loses whole digits too.
            return Self(Self(x / 1e9, digits).down().0 * 1e9, digits);
        }
        let least = (1..digits).fold(1.0, |power, _| power * 10.0);
        let mut scale = 1.0;
        while x.abs() * scale < least {
            scale *= 10.0;
        }
        let whole = (x * scale) as i64 as f64;
        Self(if whole > x * scale { whole - 1.0 } else { whole } / scale, digits)
    }

    /// The least number of these digits that is not below this one.
    #[doc(hidden)]
    pub fn up(self) -> Self {
        Self(-Self(-self.0, self.1).down().0, self.1)
    }
}

impl fmt::Display for Significant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(x, digits) = *self;
        if x == 0.0 {
            return f.write_str("0");
        }
        if !(1e-3..1e9).contains(&x.abs()) {
            return write!(f, "{x:.*e}", digits.saturating_sub(1));
        }
        let powers = core::iter::successors(Some(1e-2), |power| Some(power * 10.0));
        let above_thousandths = powers.take_while(|&power| power <= x.abs()).count();
        write!(f, "{x:.*}", (digits + 2).saturating_sub(above_thousandths))
    }
}
