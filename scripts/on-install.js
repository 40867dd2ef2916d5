import { compile } from './prepare.js';

compile();
