import type { Change } from '@rowpipe/common';

export interface Entry<Row> {
  key: number;
  changes: readonly Change<Row>[];
  /** The rows that the step wrote, as it left them. A row is there again as a server has saved it. */
  rows?: readonly Row[];
}
