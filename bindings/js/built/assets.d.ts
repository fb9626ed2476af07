/** The file names of the built-in fonts. */
export const fonts: string[];
/** The first key of each pack of ICU's data. */
export const icuGuide: string[];
