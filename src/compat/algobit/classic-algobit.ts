// The entry of algobit.global.js. A page may have put other classes in the namespace already.
import { Algobit } from './index.js';

const page = globalThis as { Algobit?: object };
page.Algobit = Object.assign(page.Algobit ?? {}, Algobit);
