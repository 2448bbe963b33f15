import type { z } from 'zod';
import { MOST_FAULTS } from './fields.js';
import { InputError } from './input-error.js';

const FAULTS_SHOWN = 5;

function child(value: unknown, key: PropertyKey): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<PropertyKey, unknown>)[key] : undefined;
}

function shown(value: unknown): string {
  if (Array.isArray(value) && (value.length > 4 || value.some((item) => typeof item === 'object'))) {
    return `a list of ${value.length.toLocaleString('en')}`;
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return 'an object';
  const text = typeof value === 'string' || Array.isArray(value) ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

function describeIssue(input: unknown, issue: z.core.$ZodIssue): string {
  let value = input;
  let place = '';
  let owner = '';
  for (const key of issue.path) {
    const id = child(value, 'id');
    if (typeof id === 'string' && key !== 'id') owner = ` (${shown(id)})`;
    place += typeof key === 'number' ? `[${key}]` : `${place && '.'}${String(key)}`;
    value = child(value, key);
  }
  const found = value === undefined ? 'is missing' : `is ${shown(value)}`;
  const remedy = value === null ? '. Leave out a field that is not set' : '';
  return `${place || 'the content'}${owner} ${found}: ${issue.message}${remedy}.`;
}

/** Returns `input` as the schema reads it, or throws an {@link InputError} that names each value, place and remedy. */
export function validate<T>(schema: z.ZodType<T>, input: unknown, subject: string): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const { issues } = result.error;
  const lines = issues.slice(0, FAULTS_SHOWN).map((issue) => describeIssue(input, issue));
  const more = issues.length < MOST_FAULTS ? issues.length - FAULTS_SHOWN : 'many';
  if (issues.length > FAULTS_SHOWN) lines.push(`There are ${more} more faults.`);
  throw new InputError(`${subject}:${lines.length > 1 ? '\n  ' : ' '}${lines.join('\n  ')}`);
}
