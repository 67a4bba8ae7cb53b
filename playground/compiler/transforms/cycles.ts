import * as ts from 'typescript';
import { projectPath, sourceFileOf } from '../source-places.ts';
import { callBridge, type Rewrite } from './rewrite.ts';

/** An imported class or constant, and the file that must have run before it can be read. */
interface Binding {
  symbol: ts.Symbol;
  origin: ts.SourceFile;
}

function importedNames(file: ts.SourceFile): ts.Identifier[] {
  return file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause }) => {
    const named = importClause?.namedBindings;
    const names = named && ts.isNamedImports(named) ? named.elements.map((element) => element.name) : [];
    return importClause?.name ? [importClause.name, ...names] : names;
  });
}

/** For each file, by name, what it imports from a file that leads back to it. */
function findCircularBindings(
  checker: ts.TypeChecker,
  files: ts.SourceFile[],
): Map<string, Map<string, Binding>> {
  const importsOf = (file: ts.SourceFile): ts.SourceFile[] =>
    file.statements.flatMap((node) => {
      const specifier =
        (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
      return (specifier && checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile)) || [];
    });
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  const leadsTo = (from: ts.SourceFile, to: ts.SourceFile): boolean => {
    const reached = new Set(imports.get(from));
    for (const file of reached) imports.get(file)?.forEach((next) => reached.add(next));
    return reached.has(to);
  };

  const result = new Map<string, Map<string, Binding>>();
  for (const file of files.filter((file) => leadsTo(file, file))) {
    const bindings = new Map<string, Binding>();
    for (const name of importedNames(file)) {
      const symbol = checker.getSymbolAtLocation(name);
      const target = symbol && checker.getAliasedSymbol(symbol);
      const origin = target?.valueDeclaration && sourceFileOf(target.valueDeclaration);
      const hasDeadZone =
        target && target.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.BlockScopedVariable);
      if (hasDeadZone && origin && leadsTo(origin, file)) bindings.set(ts.idText(name), { symbol, origin });
    }
    result.set(file.fileName, bindings);
  }
  return result;
}

function isMetadataCall(node: ts.Node): node is ts.CallExpression {
  return (
    ts.isCallExpression(node) &&
    ts.isIdentifier(node.expression) &&
    ts.idText(node.expression) === '__metadata'
  );
}

/**
 * esbuild turns top-level classes and constants into `var`s, so one that is read too early in a circle of
 * files would be `undefined`. This makes such a read throw, as it does in Node's ES modules.
 *
 * One read is let through: the metadata for a type that the file also names in `forwardRef`. That is how
 * NestJS, which is mostly compiled to CommonJS, documents a circular dependency.
 */
export function guardCycles(checker: ts.TypeChecker, files: ts.SourceFile[]): Rewrite {
  const circular = findCircularBindings(checker, files);

  return (node, file) => {
    const bindings = circular.get(file.fileName);
    if (!bindings) return node;
    const guard = (name: ts.Identifier, check: 'read' | 'readType'): ts.Expression => {
      const origin = bindings.get(ts.idText(name))?.origin;
      return origin
        ? ts.setSourceMapRange(callBridge(check, name, ts.idText(name), projectPath(origin)), name)
        : name;
    };
    const guardType = (type: ts.Expression): ts.Expression => {
      if (ts.isArrayLiteralExpression(type)) {
        return ts.factory.updateArrayLiteralExpression(type, type.elements.map(guardType));
      }
      if (!ts.isIdentifier(type)) return type;
      const forwarded = file.text.replace(/\s/g, '').includes(`forwardRef(()=>${ts.idText(type)})`);
      return guard(type, forwarded ? 'readType' : 'read');
    };

    if (ts.isSourceFile(node)) {
      const end = ts.factory.createExpressionStatement(callBridge('evaluated', projectPath(file)));
      return ts.factory.updateSourceFile(node, [...node.statements, end]);
    }
    if (isMetadataCall(node)) {
      return ts.factory.updateCallExpression(node, node.expression, undefined, node.arguments.map(guardType));
    }
    if (ts.isShorthandPropertyAssignment(node)) {
      const symbol = bindings.get(ts.idText(node.name))?.symbol;
      const reads = symbol && checker.getShorthandAssignmentValueSymbol(node) === symbol;
      return reads ? ts.factory.createPropertyAssignment(node.name, guard(node.name, 'read')) : node;
    }
    if (ts.isIdentifier(node) && bindings.has(ts.idText(node)) && ts.getParseTreeNode(node) === node) {
      const { parent } = node;
      const declares =
        ts.isImportSpecifier(parent) || ts.isImportClause(parent) || ts.isExportSpecifier(parent);
      const reads = !declares && checker.getSymbolAtLocation(node) === bindings.get(ts.idText(node))?.symbol;
      if (reads) return guard(node, 'read');
    }
    return node;
  };
}
