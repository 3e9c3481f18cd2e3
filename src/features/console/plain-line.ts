import { cleanPasted } from '../../core/text/strings.js';

/** Converts a label to plain text on one line. */
export const oneLine = (label: string): string => cleanPasted(label).replace(/[\n\t]/g, ' ');
