import { parentPort, workerData } from 'node:worker_threads';
import { chooseEngine } from '../solve/choose-engine.js';
import type { Assignment } from '../solve/host.js';
import { TurnTaker, type Order } from '../solve/turn-taker.js';
import { now } from './clock.js';

const { problem, seat, budget } = workerData as Assignment;
const taker = new TurnTaker(chooseEngine(problem).open(problem, seat), budget, now);

parentPort!.on('message', (order: Order) => parentPort!.postMessage(taker.take(order)));
