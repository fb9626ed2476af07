/** Each URL is spelt out in the module, so that a bundler finds the file. */
export function urlOf(name: string): URL;
