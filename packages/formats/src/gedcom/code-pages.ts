// The two encodings of GEDCOM that TextDecoder lacks. Both take text read with one byte a character.

/** From 0x80. */
const IBM_PC =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** From 0xA1, with a space where ANSEL has no character. */
const ANSEL =
  'ŁØĐÞÆŒʹ·♭®±ƠƯʼ ʻłøđþæœʺı£ð ơư□■°ℓ℗©♯¿¡ß€    eoß                ' +
  '\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c\u030a\ufe20\ufe21\u0315\u030b\u0310' +
  '\u0327\u0328\u0323\u0324\u0325\u0333\u0332\u0326\u031c\u032e\ufe22\ufe23\u0338 \u0313';

export const fromIbmPc = (bytes: string): string =>
  bytes.replace(/[\x80-\xff]/g, (byte) => IBM_PC[byte.charCodeAt(0) - 0x80]);

/** Accents come before their letter, which a long line may leave to the next. */
const ACCENTED = /([\xe0-\xfe]{1,4})([\r\n]{1,2}[ \t]*\d+ CONC )?([^\r\n]?)|[\x80-\xff]/g;

const lettersOf = (bytes: string): string =>
  bytes.replace(/[\x80-\xff]/g, (byte) => ANSEL[byte.charCodeAt(0) - 0xa1]?.trim() || '\ufffd');

/** `isLikely` says that most accents fit their letters, as they do not in text of another encoding. */
export function fromAnsel(bytes: string): { text: string; isLikely: boolean } {
  let balance = 0;
  const text = bytes.replace(ACCENTED, (all, accents = '', lineBreak = '', letter = all) => {
    const composed = lettersOf(letter + accents).normalize();
    // Romanized Russian ties two letters together, with half of the tie on each.
    const fits = /^[^\p{M}\ufffd]$/u.test(composed) || /^[a-z][\ufe20-\ufe23]$/i.test(composed);
    balance += fits ? 1 : -1;
    return lineBreak + composed;
  });
  return { text, isLikely: balance > 0 };
}
