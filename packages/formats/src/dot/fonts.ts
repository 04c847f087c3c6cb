import type { TextStyle } from '@espalier/core/scene';

const MONOSPACED =
  /mono(?!type)|courier|consol|menlo|monaco|\bcode\b|code(pro)?$|fixed|typewriter/i;

/** What a font's name tells of its look. The family itself is the renderer's choice. */
export function faceOf(names: string | undefined): TextStyle {
  const face: TextStyle = {};
  if (!names) return face;
  if (/bold|demi/i.test(names)) face.bold = true;
  if (/italic|oblique/i.test(names)) face.italic = true;
  if (MONOSPACED.test(names.split(',')[0])) face.monospace = true;
  return face;
}
