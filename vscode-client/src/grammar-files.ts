import * as vscode from 'vscode';

/** Other extensions own the language ids of these files, so they are chosen by their endings. */
export const OTHER_FORMATS = { pattern: '**/*.{y,yy,ypp,yacc,g4,ebnf,bnf,wsn,iso-ebnf,abnf}', scheme: 'file' };

export const OWN_FILES = ['file', 'untitled'].map((scheme) => ({ language: 'nerode', scheme }));

/** The files that the server is told of. It keeps quiet about a format that a setting has switched off. */
export const SERVED_FILES = [...OWN_FILES, OTHER_FORMATS];

export function isServed(document: vscode.TextDocument): boolean {
  return document.languageId === 'nerode' || vscode.languages.match(OTHER_FORMATS, document) > 0;
}
