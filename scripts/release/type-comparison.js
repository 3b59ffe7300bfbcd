// Finds what a program written against older types would miss in newer ones.
//
// The compiler's assignability does not answer that. It accepts a removed option and a narrowed
// method parameter, and it rejects a union that has only grown.
const ts = require('typescript');

/**
 * Who makes values of a type: the program (`input`), the library (`output`), or either.
 *
 * @typedef {'input' | 'output' | 'either'} Flow
 *
 * @typedef {object} Place
 * @property {string} path
 * @property {Flow} flow
 * @property {number} depth
 */

/** A generic type can expand for ever. */
const MAX_DEPTH = 40;

const { TypeFlags, SymbolFlags } = ts;
const NULLISH = TypeFlags.Undefined | TypeFlags.Null;
const TOP = TypeFlags.Unknown | TypeFlags.Any;

/** @type {Record<Flow, Flow>} */
const REVERSED = { input: 'output', output: 'input', either: 'either' };

/**
 * @param {Place} place
 * @param {string} step
 * @param {Flow} [flow]
 * @returns {Place}
 */
const inside = (place, step, flow = place.flow) => ({
  path: place.path + step,
  flow,
  depth: place.depth + 1,
});

/** @param {ts.Type} type */
const membersOf = (type) => (type.isUnion() ? type.types : [type]);

/** @param {ts.Symbol} property */
const isOptional = (property) => Boolean(property.flags & SymbolFlags.Optional);

/** A member with a symbol for a name gets a new number in each file. */
const nameOf = (/** @type {ts.Symbol} */ { name }) => name.replace(/@\d+$/, '');

/**
 * @param {ts.Type} type
 * @returns {boolean}
 */
const isObject = (type) =>
  type.isIntersection() ? type.types.every(isObject) : Boolean(type.flags & TypeFlags.Object);

/** @param {ts.Type} type */
function isLibraryType({ symbol }) {
  const isNamed = symbol?.flags & (SymbolFlags.Interface | SymbolFlags.Class);
  return Boolean(
    isNamed && symbol.declarations?.[0]?.getSourceFile().fileName.includes('/node_modules/'),
  );
}

/** @param {ts.Signature} signature */
function requiredCount({ parameters }) {
  return parameters.filter(({ valueDeclaration: node }) => {
    return node && ts.isParameter(node) && !node.questionToken && !node.dotDotDotToken;
  }).length;
}

class TypeComparison {
  /** @type {Map<ts.Type, Map<ts.Type, Partial<Record<Flow, string[]>>>>} */
  #results = new Map();

  /** @param {ts.TypeChecker} checker */
  constructor(checker) {
    this.checker = checker;
  }

  /**
   * @param {ts.Type} before
   * @param {ts.Type} after
   * @param {Place} place
   * @returns {string[]} A sentence for each break.
   */
  compare(before, after, place) {
    if (before === after || place.depth > MAX_DEPTH) return [];
    const byAfter = this.#results.get(before) ?? new Map();
    const results = byAfter.get(after) ?? {};
    this.#results.set(before, byAfter.set(after, results));
    if (!results[place.flow]) {
      // A type that contains itself is assumed to be compatible while it is compared.
      results[place.flow] = [];
      results[place.flow] = this.#compareUnions(before, after, place);
    }
    return results[place.flow];
  }

  /** Bundling numbers the types that share a name. */
  #print(/** @type {ts.Type} */ type) {
    const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
    return this.checker.typeToString(type, undefined, flags).replace(/\$\d+/g, '');
  }

  /** @type {TypeComparison['compare']} */
  #compareUnions(before, after, place) {
    const { path, flow } = place;
    if (before.flags & TOP && flow === 'output') return [];
    if (after.flags & TOP) {
      const isLost = flow === 'output' && after.flags & TypeFlags.Unknown;
      return isLost ? [`${path} has become unknown.`] : [];
    }
    // No program can have used the result.
    if (before.flags & TypeFlags.Void && flow === 'output') return [];

    const canBeMissing = (/** @type {ts.Type} */ type) =>
      membersOf(type).some(({ flags }) => flags & NULLISH);
    if (flow === 'output' && canBeMissing(after) && !canBeMissing(before))
      return [`${path} can now be null or undefined.`];

    return membersOf(before).flatMap((member) => {
      if (flow === 'output' && member.flags & NULLISH) return [];
      const attempts = membersOf(after).flatMap((other) => {
        const breaks = this.#compareMembers(member, other, place);
        return breaks ? [breaks] : [];
      });
      return fewest(attempts) ?? [`${path} no longer includes ${this.#print(member)}.`];
    });
  }

  /**
   * @param {ts.Type} before
   * @param {ts.Type} after
   * @param {Place} place
   * @returns {string[] | undefined} Nothing if the two are different kinds of type.
   */
  #compareMembers(before, after, place) {
    if (before === after) return [];
    if (before.isTypeParameter() && after.isTypeParameter()) {
      const unknown = this.checker.getUnknownType();
      const bounds = inside(place, `<${before.symbol.name}>`, 'input');
      return this.compare(
        before.getConstraint() ?? unknown,
        after.getConstraint() ?? unknown,
        bounds,
      );
    }
    if (isObject(before) && isObject(after)) return this.#compareObjects(before, after, place);
    if (before.isIntersection() && after.isIntersection()) {
      return before.types.flatMap((part) => {
        const attempts = after.types
          .filter((other) => isObject(other) === isObject(part))
          .map((other) => this.compare(part, other, place));
        return fewest(attempts) ?? [`${place.path} no longer includes ${this.#print(part)}.`];
      });
    }
    // What is left is a primitive, or a type that depends on a type argument.
    const isKept =
      this.checker.isTypeAssignableTo(before, after) || this.#print(before) === this.#print(after);
    return isKept ? [] : undefined;
  }

  /**
   * @param {ts.Type} before
   * @param {ts.Type} after
   * @param {Place} place
   * @returns {string[] | undefined}
   */
  #compareObjects(before, after, place) {
    const { checker } = this;
    const isList = (/** @type {ts.Type} */ type) =>
      checker.isArrayType(type) || checker.isTupleType(type);
    if (isList(before) && isList(after)) {
      const isMutable = (/** @type {ts.Type} */ type) => Boolean(type.getProperty('push'));
      if (place.flow === 'output' && isMutable(before) && !isMutable(after))
        return [`${place.path} has become read-only.`];
      if (place.flow === 'input' && !isMutable(before) && isMutable(after))
        return [`${place.path} no longer accepts a read-only array.`];
      return this.#compareArguments(before, after, inside(place, '[]'));
    }
    if (isLibraryType(before) && before.symbol === after.symbol)
      return this.#compareArguments(before, after, inside(place, `<${before.symbol.name}>`));
    if (isLibraryType(before) || isLibraryType(after))
      return checker.isTypeAssignableTo(before, after) ? [] : undefined;

    // An interface is reported under its own name, so that one change makes one message.
    const isInterface = before.symbol?.flags & SymbolFlags.Interface;
    const path = isInterface ? before.symbol.name.replace(/\$\d+$/, '') : place.path;
    return this.#compareContents(before, after, { ...place, path });
  }

  /** @type {TypeComparison['compare']} */
  #compareContents(before, after, place) {
    const { checker } = this;
    return [
      ...this.#compareProperties(before, after, place),
      ...this.#compareSignatures(before.getCallSignatures(), after.getCallSignatures(), place),
      ...this.#compareSignatures(
        before.getConstructSignatures(),
        after.getConstructSignatures(),
        place,
      ),
      ...checker.getIndexInfosOfType(before).flatMap(({ keyType, type }) => {
        const other = checker.getIndexInfosOfType(after).find((info) => info.keyType === keyType);
        const at = inside(place, `[${this.#print(keyType)}]`);
        return other ? this.compare(type, other.type, at) : [`${at.path} was removed.`];
      }),
    ];
  }

  /** @type {TypeComparison['compare']} */
  #compareArguments(before, after, place) {
    const argumentsOf = (/** @type {ts.Type} */ type) =>
      this.checker.getTypeArguments(/** @type {ts.TypeReference} */ (type));
    const others = argumentsOf(after);
    return argumentsOf(before).flatMap((type, index) => {
      // The one argument of an array stands for every item of a tuple.
      const other = others[index] ?? others[0];
      return other ? this.compare(type, other, place) : [];
    });
  }

  /** @type {TypeComparison['compare']} */
  #compareProperties(before, after, place) {
    const byName = (/** @type {ts.Type} */ type) =>
      new Map(type.getProperties().map((property) => [nameOf(property), property]));
    const released = byName(before);
    const current = byName(after);

    const breaks = [...released].flatMap(([name, property]) => {
      const at = inside(place, `.${name}`);
      const other = current.get(name);
      if (!other) return [`${at.path} was removed.`];
      const { checker } = this;
      return this.compare(checker.getTypeOfSymbol(property), checker.getTypeOfSymbol(other), at);
    });
    for (const [name, property] of current) {
      if (place.flow === 'input' && !released.has(name) && !isOptional(property))
        breaks.push(`${place.path}.${name} is new, and required.`);
    }
    return breaks;
  }

  /**
   * @param {readonly ts.Signature[]} before
   * @param {readonly ts.Signature[]} after
   * @param {Place} place
   */
  #compareSignatures(before, after, place) {
    return before.flatMap((signature) => {
      const attempts = after.map((other) => this.#compareSignature(signature, other, place));
      return fewest(attempts) ?? [`${place.path} can no longer be called.`];
    });
  }

  /**
   * @param {ts.Signature} before
   * @param {ts.Signature} after
   * @param {Place} place
   */
  #compareSignature(before, after, place) {
    const { checker } = this;
    const { path, flow } = place;
    const breaks = before.parameters.flatMap((parameter, index) => {
      const at = inside(place, `(argument ${index + 1})`, REVERSED[flow]);
      const other = after.parameters[index];
      if (!other) return [`${at.path} was removed.`];
      return this.compare(checker.getTypeOfSymbol(parameter), checker.getTypeOfSymbol(other), at);
    });
    if (flow === 'output' && requiredCount(after) > requiredCount(before))
      breaks.push(`${path} needs more arguments.`);
    if ((after.typeParameters?.length ?? 0) < (before.typeParameters?.length ?? 0))
      breaks.push(`${path} has fewer type parameters.`);
    const result = inside(place, '()');
    return [...breaks, ...this.compare(before.getReturnType(), after.getReturnType(), result)];
  }
}

/** @param {string[][]} attempts */
function fewest(attempts) {
  return attempts.toSorted((a, b) => a.length - b.length)[0];
}

module.exports = { TypeComparison };
