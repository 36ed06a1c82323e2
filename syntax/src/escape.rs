//! Backslash escapes in characters and strings.

use crate::ast::Text;

const BACKSLASH: u16 = b'\\' as u16;

/// Replaces the escapes in `raw`, or says which one is wrong.
pub fn unescape(raw: &Text) -> Result<Text, String> {
    if !raw.0.contains(&BACKSLASH) {
        return Ok(raw.clone());
    }
    let mut units = Vec::with_capacity(raw.0.len());
    let mut rest = raw.0.iter().copied().peekable();
    while let Some(unit) = rest.next() {
        if unit != BACKSLASH {
            units.push(unit);
            continue;
        }
        let letter = rest.next().ok_or("a backslash cannot end a string; write `\\\\` for a backslash")?;
        units.push(match as_char(letter) {
            'b' => 0x08,
            't' => 0x09,
            'n' => 0x0A,
            'f' => 0x0C,
            'r' => 0x0D,
            '"' | '\'' | '\\' => letter,
            'u' => {
                while rest.next_if_eq(&letter).is_some() {}
                let code = (0..4).try_fold(0, |code, _| Some(code * 16 + as_char(rest.next()?).to_digit(16)?));
                code.ok_or("`\\u` must be followed by four hexadecimal digits")? as u16
            }
            '0'..='7' => return Err("octal escapes are not part of Scala 3; write `\\u` and four digits".into()),
            other => return Err(format!("`\\{other}` is not an escape; write `\\\\` for a backslash")),
        });
    }
    Ok(Text(units.into()))
}

fn as_char(unit: u16) -> char {
    char::from_u32(unit.into()).unwrap_or(char::REPLACEMENT_CHARACTER)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn replaces_every_escape() {
        assert_eq!(unescape(&r#"a\b\t\n\f\r\"\'\\\uu0041"#.into()), Ok("a\x08\t\n\x0C\r\"'\\A".into()));
        assert_eq!(*unescape(&r"\uD800".into()).unwrap().0, [0xD800]);
    }
}
