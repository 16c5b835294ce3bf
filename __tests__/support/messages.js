import ts from 'typescript';
import { readProjectFolder } from './workflows.js';

/**
 * Lists the first line of every error, warning and notice: each `problem:` in src/, with "…" for
 * its variable parts. Run this file to print the list.
 */
export function sourceMessages() {
  // base/failure.ts also passes on problems that were written elsewhere.
  const isPassedOn = (file, text) => file === 'src/base/failure.ts' && text === '…';
  return readProjectFolder('src', '.ts').flatMap(({ name: file, content }) =>
    problemsIn(ts.createSourceFile(file, content, ts.ScriptTarget.Latest))
      .map((text) => ({ file, text: normalize(text) }))
      .filter(({ text }) => !isPassedOn(file, text)),
  );
}

/** Backticks and quotes are ignored, and variable parts that touch each other count as one. */
export const normalize = (text) => text.replace(/[`"]/g, '').replace(/…+/g, '…');

function problemsIn(node) {
  const found = [];
  const isProperty = ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node);
  if (isProperty && node.name.text === 'problem') found.push(...textsOf(node.initializer ?? node));
  ts.forEachChild(node, (child) => void found.push(...problemsIn(child)));
  return found;
}

function textsOf(node) {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isTemplateExpression(node)) {
    return [[node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)].join('…')];
  }
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(textsOf);
  return ['…'];
}

if (import.meta.main) {
  for (const { file, text } of sourceMessages()) console.log(`${file}: ${text}`);
}
