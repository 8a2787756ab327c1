//! Reads the tokens that the grammar matches whole: numbers, terms and names.

use crate::syntax::Kind;

/// The letters that multiply when they are run together.
const COORDINATES: &str = "xyzXYZ";
const SUPERSCRIPT_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPT_DIGITS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// Whether a word, such as `xy`, stands for the product of its letters.
pub fn is_product_of_coordinates(word: &str) -> bool {
    word.trim_end_matches('\'')
        .chars()
        .all(|c| COORDINATES.contains(c))
}

/// A decimal such as `1.25e-3`, unless its exponent overflows.
pub fn number(text: &str) -> Option<Kind> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let magnitude: i32 = exponent
        .trim_start_matches(|c: char| !c.is_ascii_digit())
        .parse()
        .ok()?;
    // Any other first character is one of the dashes that stand for minus.
    let is_positive = exponent.starts_with(|c: char| c == '+' || c.is_ascii_digit());
    let exponent = if is_positive { magnitude } else { -magnitude };
    Some(Kind::Number {
        digits: format!("{whole}{decimals}"),
        exponent: i64::from(exponent) - decimals.len() as i64,
    })
}

/// The number that `²³` or `⁻¹` raises to, without its sign.
pub fn superscript(text: &str) -> Kind {
    Kind::Number {
        digits: text
            .chars()
            .filter_map(|c| plain_digit(c, SUPERSCRIPT_DIGITS))
            .collect(),
        exponent: 0,
    }
}

/// The numerator and the denominator of a fraction that is one character.
pub fn vulgar_fraction(text: &str) -> (u32, u32) {
    match text {
        "½" => (1, 2),
        "⅓" => (1, 3),
        "⅔" => (2, 3),
        "¼" => (1, 4),
        "¾" => (3, 4),
        "⅕" => (1, 5),
        "⅖" => (2, 5),
        "⅗" => (3, 5),
        "⅘" => (4, 5),
        "⅙" => (1, 6),
        "⅚" => (5, 6),
        "⅐" => (1, 7),
        "⅛" => (1, 8),
        "⅜" => (3, 8),
        "⅝" => (5, 8),
        "⅞" => (7, 8),
        "⅑" => (1, 9),
        "⅒" => (1, 10),
        _ => unreachable!("the grammar has no fraction {text}"),
    }
}

pub fn root_index(sign: &str) -> u32 {
    match sign {
        "√" => 2,
        "∛" => 3,
        "∜" => 4,
        _ => unreachable!("the grammar has no root sign {sign}"),
    }
}

/// A term such as `3/4*x^2*y`.
pub fn term(text: &str) -> Kind {
    let (coefficient, powers) = text.split_once('*').expect("the grammar gives a power");
    let (numerator, denominator) = match coefficient.split_once('/') {
        Some((numerator, denominator)) => (numerator, Some(denominator)),
        None => (coefficient, None),
    };
    Kind::Term {
        numerator: numerator.into(),
        denominator: denominator.map(String::from),
        powers: powers.split('*').map(power_of_coordinate).collect(),
    }
}

/// The letter and the exponent of `x` or `x^2`.
fn power_of_coordinate(text: &str) -> (char, usize) {
    let letter = char::from(text.as_bytes()[0]);
    let exponent = match text[1..].strip_prefix('^') {
        Some(digits) => digits
            .parse()
            .expect("the grammar gives six digits at most"),
        None => 1,
    };
    (letter, exponent)
}

/// The one spelling of a name: `x_{2}` and `x₂` are `x_2`, `a_{1,2}` is `a_1_2`, `\mu` is `mu`, and
/// every prime is `'`.
pub fn name(text: &str) -> String {
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return text.into();
    }
    let mut name = String::new();
    for c in text.replace("\\prime", "'").chars() {
        match c {
            '\\' | '^' | '{' | '}' | ' ' => {}
            '′' | '’' => name.push('\''),
            ',' => name.push('_'),
            '″' => name.push_str("''"),
            '₀'..='₉' => {
                if !name.contains('_') {
                    name.push('_');
                }
                name.push(plain_digit(c, SUBSCRIPT_DIGITS).expect("it is a subscript"));
            }
            _ => name.push(c),
        }
    }
    name
}

/// The ASCII digit for `c`, if it is one of the ten `digits`.
fn plain_digit(c: char, digits: &str) -> Option<char> {
    let value = digits.chars().position(|digit| digit == c)?;
    char::from_digit(value as u32, 10)
}
