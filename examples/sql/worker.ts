import { parentPort, workerData } from 'node:worker_threads';
import { serveSqlite } from 'sqltabular';
import { connect } from './connection';

serveSqlite({ database: connect(workerData), port: parentPort });
