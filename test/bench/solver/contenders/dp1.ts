import { paperContender } from '../built-solver.js';

export default paperContender('dp1');
