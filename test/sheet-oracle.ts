// What a grid's data has to be, worked out from the user's gestures with plain maps and lists.
// An edit is `{ id, before, after }`: some values of a row, or with no `before` or no `after`, a whole row.

const isSame = (a, b) => (a ?? '') === (b ?? '');

function applyEdit(rows, { id, before, after }) {
  if (!after) rows.delete(id);
  else if (!before) rows.set(id, rows.get(id) ?? after);
  else if (rows.has(id)) rows.set(id, { ...rows.get(id), ...after });
}

const kindOf = ({ before, after }) => (!before ? 'insert' : !after ? 'remove' : 'update');

export class Oracle {
  /** The rows that the server or the owner has, by id. */
  confirmed;
  /** The batches of edits that wait for the server. */
  pending = [];
  past = [];
  future = [];
  /** A refused save has rewritten the history under `past` and `future`, so less is known of an undo there. */
  hasOlderHistory = false;
  /** The cells whose last value came from outside. */
  theirs = new Set();

  constructor(rows, properties, isSaving) {
    this.confirmed = new Map(rows.map((row) => [row.id, row]));
    this.properties = properties;
    this.isSaving = isSaving;
  }

  get rows() {
    const rows = new Map(this.confirmed);
    for (const edit of this.pending.flat()) applyEdit(rows, edit);
    return rows;
  }

  send(edits) {
    for (const { id, after } of edits)
      for (const property of Object.keys(after ?? {})) this.theirs.delete(`${id} ${property}`);
    if (!this.isSaving) return edits.forEach((edit) => applyEdit(this.confirmed, edit));
    for (const kind of ['insert', 'remove', 'update']) {
      const batch = edits.filter((edit) => kindOf(edit) === kind);
      if (batch.length > 0) this.pending.push(batch);
    }
  }

  /** One step of the user's. `cells` are `[id, property, value]`. */
  edit({ cells = [], inserted = [], removed = [] }) {
    const { rows } = this;
    const edits = [
      ...cells
        .filter(([id, property, value]) => !isSame(rows.get(id)[property], value))
        .map(([id, property, value]) => ({
          id,
          before: { [property]: rows.get(id)[property] },
          after: { [property]: value },
        })),
      ...inserted.map((row) => ({ id: row.id, after: row })),
      ...removed.map((id) => ({ id, before: rows.get(id) })),
    ];
    if (edits.length === 0) return;
    this.past.push(edits);
    this.future = [];
    this.send(edits);
  }

  /** Reverts what is still as the step left it, and returns whether anything was not. */
  travel(from, to) {
    const { rows } = this;
    const step = from.pop();
    const holds = (row, values, properties) =>
      row && properties.every((property) => isSame(row[property], values[property]));
    const edits = step
      .filter(({ id, before, after }) =>
        after
          ? holds(rows.get(id), after, before ? Object.keys(after) : this.properties)
          : !rows.has(id),
      )
      .map(({ id, before, after }) => ({
        id,
        before: before ? after : rows.get(id),
        after: before,
      }));
    if (edits.length > 0) to.push(edits);
    this.send(edits);
    return edits.length < step.length;
  }

  outside(change) {
    if (change.type === 'insert') this.confirmed.set(change.row.id, change.row);
    else applyEdit(this.confirmed, { id: change.id, before: {}, after: change.values });
    const isHidden = (property) =>
      this.pending.flat().some(({ id, after }) => id === change.id && after && property in after);
    for (const property of Object.keys(change.values ?? {}))
      if (!isHidden(property)) this.theirs.add(`${change.id} ${property}`);
  }

  accept(ids = new Map()) {
    const idNow = (id) => ids.get(id) ?? id;
    const renameRow = (row) => (row && 'id' in row ? { ...row, id: idNow(row.id) } : row);
    const rename = (edits) =>
      edits.map(({ id, before, after }) => ({
        id: idNow(id),
        before: renameRow(before),
        after: renameRow(after),
      }));
    for (const list of ['pending', 'past', 'future']) this[list] = this[list].map(rename);
    for (const edit of this.pending.shift()) applyEdit(this.confirmed, edit);
  }

  reject() {
    this.pending.shift();
    this.past = [];
    this.future = [];
    this.hasOlderHistory = true;
  }
}
