/** The package's name and version. */
export const version: string = 'react-termline 0.1.0';
