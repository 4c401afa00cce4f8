import { FUNCTIONS } from './functions.ts';
import { fold, isNumber, nodesOf, type Call, type Formula } from './tree.ts';

export type RealFunction = (t: number) => number;

/** A formula in one variable, as a function. It is built of closures, so no text is ever run as code. */
export function toFunction(formula: Formula): RealFunction {
  return fold<RealFunction>(formula, (node, args) => {
    if (node.kind === 'variable') return (t) => t;
    if (node.kind === 'call') return closureWithNumber(node, args) ?? closure(node, args);
    const { value } = node;
    return () => value;
  });
}

/** A number is taken in place, since a call to fetch it would cost as much as the arithmetic. */
function closureWithNumber({ name, args }: Call, operands: RealFunction[]): RealFunction | undefined {
  const side = args.findIndex(({ kind }) => kind === 'number');
  if (side < 0) return undefined;
  const [number, other] = [operands[side](0), operands[1 - side]];
  if (name === '+') return (t) => other(t) + number;
  if (name === '-') return side === 0 ? (t) => number - other(t) : (t) => other(t) - number;
  return name === '*' ? (t) => other(t) * number : undefined;
}

function closure(node: Call, [a, b, c]: RealFunction[]): RealFunction {
  const { value, arity } = FUNCTIONS.get(node.name)!;
  if (node.name === '+') return (t) => a(t) + b(t);
  if (node.name === '-') return (t) => a(t) - b(t);
  if (node.name === '*') return (t) => a(t) * b(t);
  const exponent = wholeExponent(node);
  if (exponent) return (t) => wholePower(a(t), exponent);
  if (arity === 1) return (t) => value(a(t), 0, 0);
  return arity === 2 ? (t) => value(a(t), b(t), 0) : (t) => value(a(t), b(t), c(t));
}

/** Small whole powers are common, and multiplying is many times as fast as Math.pow. */
function wholeExponent({ name, args }: Call): number | undefined {
  return name === '^' ? [2, 3, 4, 5, 6].find((exponent) => isNumber(args[1], exponent)) : undefined;
}

function wholePower(base: number, exponent: number): number {
  let power = base;
  for (let k = 1; k < exponent; k++) power *= base;
  return power;
}

export interface Coordinate {
  name: string;
  values: Float64Array;
}

/** One node's values along a line of the last axis. Bit k of `axes` is set if it varies along axis k. */
interface Register {
  line: Float64Array;
  axes: number;
  update?: () => void;
}

/**
 * A formula at every combination of the coordinates, the first one slowest. It is worked out a line at a time, and
 * each node only when a coordinate that it depends on has moved.
 */
export function tabulate(formula: Formula, coordinates: readonly Coordinate[]): Float64Array<ArrayBuffer> {
  const last = coordinates.length - 1;
  const length = coordinates[last].values.length;
  const index = coordinates.map(() => 0);
  const registers = new Map<Formula, Register>();

  for (const node of nodesOf(formula)) {
    const line = new Float64Array(length);
    if (node.kind === 'number') registers.set(node, { line: line.fill(node.value), axes: 0 });
    else if (node.kind === 'variable') {
      const axis = coordinates.findIndex(({ name }) => name === node.name);
      const { values } = coordinates[axis];
      const update = axis === last ? () => line.set(values) : () => void line.fill(values[index[axis]]);
      registers.set(node, { line, axes: 1 << axis, update });
    } else {
      const args = node.args.map((arg) => registers.get(arg)!);
      const axes = args.reduce((all, arg) => all | arg.axes, 0);
      const lines = args.map((arg) => arg.line);
      registers.set(node, { line, axes, update: lineUpdate(node, line, lines, axes >> last === 1) });
    }
  }

  const program = [...registers.values()];
  const table = new Float64Array(coordinates.reduce((size, { values }) => size * values.length, 1));
  for (let offset = 0, moved = -1; offset < table.length; offset += length) {
    for (const register of program) if (register.axes & moved) register.update?.();
    table.set(registers.get(formula)!.line, offset);
    moved = 0;
    for (let axis = last - 1; axis >= 0; axis--) {
      moved |= 1 << axis;
      index[axis] = (index[axis] + 1) % coordinates[axis].values.length;
      if (index[axis] > 0) break;
    }
  }
  return table;
}

function lineUpdate(node: Call, line: Float64Array, [a, b = a, c = a]: Float64Array[], varies: boolean): () => void {
  const { value } = FUNCTIONS.get(node.name)!;
  const exponent = wholeExponent(node);
  if (!varies) return () => line.fill(exponent ? wholePower(a[0], exponent) : value(a[0], b[0], c[0]));
  const { name } = node;
  const n = line.length;
  // The commonest calls have loops of their own, which are several times as fast as the last.
  return () => {
    if (name === '+') for (let j = 0; j < n; j++) line[j] = a[j] + b[j];
    else if (name === '-') for (let j = 0; j < n; j++) line[j] = a[j] - b[j];
    else if (name === '*') for (let j = 0; j < n; j++) line[j] = a[j] * b[j];
    else if (name === '/') for (let j = 0; j < n; j++) line[j] = a[j] / b[j];
    else if (name === 'exp') for (let j = 0; j < n; j++) line[j] = Math.exp(a[j]);
    else if (name === 'sin') for (let j = 0; j < n; j++) line[j] = Math.sin(a[j]);
    else if (name === 'cos') for (let j = 0; j < n; j++) line[j] = Math.cos(a[j]);
    else if (exponent) for (let j = 0; j < n; j++) line[j] = wholePower(a[j], exponent);
    else for (let j = 0; j < n; j++) line[j] = value(a[j], b[j], c[j]);
  };
}
