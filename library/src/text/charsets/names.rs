//! Each character set with the name and the aliases that Java gives it.

use encoding_rs::*;

use super::legacy::{CodePage, MultiByte};
use super::{Charset, Order};

/// Where Microsoft's reading of JIS X 0208, which the web has, differs from the standard's.
const JIS_CHANGES: &[(char, char)] = &[
    ('\u{2015}', '\u{2014}'),
    ('\u{ff5e}', '\u{301c}'),
    ('\u{2225}', '\u{2016}'),
    ('\u{ff0d}', '\u{2212}'),
    ('\u{ffe0}', '\u{a2}'),
    ('\u{ffe1}', '\u{a3}'),
    ('\u{ffe2}', '\u{ac}'),
];

/// The canonical name comes first.
#[rustfmt::skip]
static CHARSETS: &[(Charset, &str)] = &[
    (Charset::Utf8, "UTF-8 UTF8 unicode-1-1-utf-8"),
    (Charset::Ascii,
        "US-ASCII 646 ANSI_X3.4-1968 ANSI_X3.4-1986 ASCII IBM367 ISO646-US ISO_646.irv:1991 ascii7 cp367 csASCII \
        iso-ir-6 iso_646.irv:1983 us"),
    (Charset::Latin1,
        "ISO-8859-1 819 8859_1 IBM-819 IBM819 ISO8859-1 ISO8859_1 ISO_8859-1 ISO_8859-1:1987 ISO_8859_1 cp819 \
        csISOLatin1 iso-ir-100 l1 latin1"),
    (Charset::Utf16(Order::Marked), "UTF-16 UTF_16 UnicodeBig unicode utf16"),
    (Charset::Utf16(Order::Big), "UTF-16BE ISO-10646-UCS-2 UTF_16BE UnicodeBigUnmarked X-UTF-16BE"),
    (Charset::Utf16(Order::Little), "UTF-16LE UTF_16LE UnicodeLittleUnmarked X-UTF-16LE"),
    (Charset::Utf32(Order::Marked), "UTF-32 UTF32 UTF_32"),
    (Charset::Utf32(Order::Big), "UTF-32BE UTF_32BE X-UTF-32BE"),
    (Charset::Utf32(Order::Little), "UTF-32LE UTF_32LE X-UTF-32LE"),
    (iso(ISO_8859_2),
        "ISO-8859-2 8859_2 912 ISO8859-2 ISO_8859-2 ISO_8859-2:1987 cp912 csISOLatin2 ibm-912 ibm912 iso-ir-101 \
        iso8859_2 l2 latin2"),
    (iso(ISO_8859_3),
        "ISO-8859-3 8859_3 913 ISO8859-3 ISO_8859-3 ISO_8859-3:1988 cp913 csISOLatin3 ibm-913 ibm913 iso-ir-109 \
        iso8859_3 l3 latin3"),
    (iso(ISO_8859_4),
        "ISO-8859-4 8859_4 914 ISO_8859-4 ISO_8859-4:1988 cp914 csISOLatin4 ibm-914 ibm914 iso-ir-110 iso8859-4 \
        iso8859_4 l4 latin4"),
    (iso(ISO_8859_5),
        "ISO-8859-5 8859_5 915 ISO8859-5 ISO_8859-5 ISO_8859-5:1988 cp915 csISOLatinCyrillic cyrillic ibm-915 \
        ibm915 iso-ir-144 iso8859_5"),
    (iso(ISO_8859_6),
        "ISO-8859-6 1089 8859_6 ASMO-708 ECMA-114 ISO8859-6 ISO_8859-6 ISO_8859-6:1987 arabic cp1089 \
        csISOLatinArabic ibm-1089 ibm1089 iso-ir-127 iso8859_6"),
    (iso(ISO_8859_7),
        "ISO-8859-7 813 8859_7 ECMA-118 ELOT_928 ISO_8859-7 ISO_8859-7:1987 cp813 csISOLatinGreek greek greek8 \
        ibm-813 ibm813 iso-ir-126 iso8859-7 iso8859_7 sun_eu_greek"),
    (iso(ISO_8859_8),
        "ISO-8859-8 8859_8 916 ISO8859-8 ISO_8859-8 ISO_8859-8:1988 cp916 csISOLatinHebrew hebrew ibm-916 ibm916 \
        iso-ir-138 iso8859_8"),
    (iso(WINDOWS_1254),
        "ISO-8859-9 8859_9 920 ISO8859-9 ISO_8859-9 ISO_8859-9:1989 cp920 csISOLatin5 ibm-920 ibm920 iso-ir-148 \
        iso8859_9 l5 latin5"),
    (iso(ISO_8859_13), "ISO-8859-13 8859_13 ISO8859-13 iso8859_13 iso_8859-13"),
    (iso(ISO_8859_15),
        "ISO-8859-15 8859_15 923 IBM-923 IBM923 ISO8859-15 ISO8859_15 ISO8859_15_FDIS ISO_8859-15 L9 LATIN0 LATIN9 \
        Latin-9 cp923 csISO885915 csISOlatin0 csISOlatin9"),
    (iso(ISO_8859_16), "ISO-8859-16 ISO8859_16 ISO_8859-16 ISO_8859-16:2001 csISO885916 iso-ir-226 l10 latin10"),
    (page(KOI8_R, &[]), "KOI8-R cskoi8r koi8 koi8_r"),
    (page(KOI8_U, &[(0xae, Some('\u{255d}')), (0xbe, Some('\u{256c}'))]), "KOI8-U koi8_u"),
    (page(IBM866, &[]), "IBM866 866 cp866 csIBM866 ibm-866"),
    (page(WINDOWS_874, &[]), "x-windows-874 ms-874 ms874 windows-874"),
    (page(MACINTOSH, &[]), "x-MacRoman MacRoman"),
    (page(WINDOWS_1250, &[]), "windows-1250 cp1250 cp5346"),
    (page(WINDOWS_1251, &[]), "windows-1251 ansi-1251 cp1251 cp5347"),
    (page(WINDOWS_1252, &[]), "windows-1252 cp1252 cp5348 ibm-1252 ibm1252"),
    (page(WINDOWS_1253, &[]), "windows-1253 cp1253 cp5349"),
    (page(WINDOWS_1254, &[]), "windows-1254 cp1254 cp5350"),
    (page(WINDOWS_1255, &[(0xca, None)]), "windows-1255 cp1255"),
    (page(WINDOWS_1256, &[]), "windows-1256 cp1256"),
    (page(WINDOWS_1257, &[]), "windows-1257 cp1257 cp5353"),
    (page(WINDOWS_1258, &[]), "windows-1258 cp1258"),
    (multi(SHIFT_JIS, shifted_length, |_| true, &[]), "windows-31j MS932 csWindows31J windows-932"),
    (multi(SHIFT_JIS, shifted_length, |bytes| !matches!(bytes[0], 0x87 | 0xed..), JIS_CHANGES),
        "Shift_JIS csShiftJIS ms_kanji shift-jis sjis x-sjis"),
    (multi(EUC_JP, euc_jp_length, |bytes| !matches!(bytes[0], 0xad | 0xf5..), JIS_CHANGES),
        "EUC-JP Extended_UNIX_Code_Packed_Format_for_Japanese csEUCPkdFmtjapanese euc_jp eucjis eucjp x-euc-jp \
        x-eucjp"),
    (multi(EUC_KR, euc_length, is_euc, &[]),
        "EUC-KR 5601 csEUCKR euc_kr euckr ks_c_5601-1987 ksc5601 ksc5601-1987 ksc5601_1987 ksc_5601"),
    (multi(EUC_KR, double_length, |_| true, &[]), "x-windows-949 ms949 ms_949 windows-949 windows949"),
    (multi(GBK, double_length, |_| true, &[]), "GBK CP936 windows-936"),
    (multi(GB18030, gb18030_length, |_| true, &[]), "GB18030 gb18030-2022"),
];

/// The set with this name or alias, in either case, and all its names with spaces between.
pub(crate) fn find(name: &str) -> Option<(Charset, &'static str)> {
    CHARSETS.iter().find(|(_, names)| names.split(' ').any(|known| known.eq_ignore_ascii_case(name))).copied()
}

const fn iso(encoding: &'static Encoding) -> Charset {
    Charset::CodePage(CodePage { encoding, has_controls: true, changes: &[] })
}

const fn page(encoding: &'static Encoding, changes: &'static [(u8, Option<char>)]) -> Charset {
    Charset::CodePage(CodePage { encoding, has_controls: false, changes })
}

const fn multi(
    encoding: &'static Encoding,
    length: fn(&[u8]) -> Option<usize>,
    includes: fn(&[u8]) -> bool,
    changes: &'static [(char, char)],
) -> Charset {
    Charset::MultiByte(MultiByte { encoding, length, includes, changes })
}

fn shifted_length(bytes: &[u8]) -> Option<usize> {
    match bytes[0] {
        0xa1..=0xdf => Some(1),
        0x81..=0x9f | 0xe0..=0xfc => Some(2),
        _ => None,
    }
}

fn euc_length(bytes: &[u8]) -> Option<usize> {
    is_euc(&bytes[..1]).then_some(2)
}

fn is_euc(bytes: &[u8]) -> bool {
    bytes.iter().all(|byte| matches!(byte, 0xa1..=0xfe))
}

fn euc_jp_length(bytes: &[u8]) -> Option<usize> {
    Some(if bytes[0] == 0x8f { 3 } else { 2 })
}

fn double_length(bytes: &[u8]) -> Option<usize> {
    matches!(bytes[0], 0x81..=0xfe).then_some(2)
}

fn gb18030_length(bytes: &[u8]) -> Option<usize> {
    double_length(bytes).map(|two| if bytes.get(1).is_some_and(u8::is_ascii_digit) { 4 } else { two })
}
