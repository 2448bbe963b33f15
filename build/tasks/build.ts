import { buildParts } from '../bundle/parts.js';

export default function build(parts: string[]): Promise<void> {
  return buildParts(...parts);
}
