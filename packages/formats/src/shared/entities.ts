import { characterEntitiesHtml4 } from 'character-entities-html4';

/** Replaces `&amp;`, `&#38;` and their like. An unknown one stays as it is. */
export function withEntities(text: string): string {
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|\w{2,8});/gi, (whole, name: string) => {
    if (name === 'apos') return "'";
    if (name[0] !== '#')
      return Object.hasOwn(characterEntitiesHtml4, name) ? characterEntitiesHtml4[name] : whole;
    const code = Number(`0${name.slice(1)}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
