// The entry point of algobit.global.js. The page may already have other classes in the `Algobit` namespace.
import { Algobit } from './index.js';

const page = globalThis as { Algobit?: object };
page.Algobit = Object.assign(page.Algobit ?? {}, Algobit);
