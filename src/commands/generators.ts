import type { Generator } from '../generation/generator.ts';
import { mockupGenerator } from './mockup-generator.ts';
import { specificationGenerator } from './specification-generator.ts';

export const GENERATORS: readonly Generator[] = [mockupGenerator, specificationGenerator];
