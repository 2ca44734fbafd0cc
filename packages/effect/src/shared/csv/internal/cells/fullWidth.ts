/** East Asian keyboards type digits, letters and signs in forms that are as wide as their other characters. */

const fullWidth = /[\uff01-\uff5e\uffe0-\uffe6]/g

/** Puts those into their usual forms. Normalising the whole text would also turn `10²` into `102`. */
export const narrow = (text: string): string => text.replace(fullWidth, (character) => character.normalize("NFKC"))
