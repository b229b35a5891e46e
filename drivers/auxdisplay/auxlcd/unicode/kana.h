/* SPDX-License-Identifier: GPL-2.0 */
/* Kana in the half-width forms that the ROMs have. lcdctl includes this too, to count cells. */
#ifndef AUXLCD_KANA_H
#define AUXLCD_KANA_H

#define AUXLCD_VOICED_MARK	0xff9e
#define AUXLCD_SEMI_VOICED_MARK	0xff9f

/* For U+30A1 to U+30FC. The hiragana from U+3041 on are in the same order. */
static const char auxlcd_katakana[][7] = {
	"ｧ", "ｱ", "ｨ", "ｲ", "ｩ", "ｳ", "ｪ", "ｴ",
	"ｫ", "ｵ", "ｶ", "ｶﾞ", "ｷ", "ｷﾞ", "ｸ", "ｸﾞ",
	"ｹ", "ｹﾞ", "ｺ", "ｺﾞ", "ｻ", "ｻﾞ", "ｼ", "ｼﾞ",
	"ｽ", "ｽﾞ", "ｾ", "ｾﾞ", "ｿ", "ｿﾞ", "ﾀ", "ﾀﾞ",
	"ﾁ", "ﾁﾞ", "ｯ", "ﾂ", "ﾂﾞ", "ﾃ", "ﾃﾞ", "ﾄ",
	"ﾄﾞ", "ﾅ", "ﾆ", "ﾇ", "ﾈ", "ﾉ", "ﾊ", "ﾊﾞ",
	"ﾊﾟ", "ﾋ", "ﾋﾞ", "ﾋﾟ", "ﾌ", "ﾌﾞ", "ﾌﾟ", "ﾍ",
	"ﾍﾞ", "ﾍﾟ", "ﾎ", "ﾎﾞ", "ﾎﾟ", "ﾏ", "ﾐ", "ﾑ",
	"ﾒ", "ﾓ", "ｬ", "ﾔ", "ｭ", "ﾕ", "ｮ", "ﾖ",
	"ﾗ", "ﾘ", "ﾙ", "ﾚ", "ﾛ", "ﾜ", "ﾜ", "ｲ",
	"ｴ", "ｦ", "ﾝ", "ｳﾞ", "ｶ", "ｹ", "ﾜﾞ", "ｲﾞ",
	"ｴﾞ", "ｦﾞ", "･", "ｰ",
};

/* Returns the half-width form: one or two characters of three bytes each, or "" for no kana. */
static inline const char *auxlcd_half_width(unsigned int character)
{
	switch (character) {
	case 0x3041 ... 0x3096:
		return auxlcd_katakana[character - 0x3041];
	case 0x30a1 ... 0x30fc:
		return auxlcd_katakana[character - 0x30a1];
	case 0x3001:
		return "､";
	case 0x3002:
		return "｡";
	case 0x300c:
	case 0x300e:
		return "｢";
	case 0x300d:
	case 0x300f:
		return "｣";
	case 0x3099:
	case 0x309b:
		return "ﾞ";
	case 0x309a:
	case 0x309c:
		return "ﾟ";
	default:
		return "";
	}
}

/* Takes the next character off what auxlcd_half_width() has returned. */
static inline unsigned int auxlcd_next_half_width(const char **text)
{
	const char *bytes = *text;

	*text += 3;
	return 0xf000 | (bytes[1] & 0x3f) << 6 | (bytes[2] & 0x3f);
}

#endif
