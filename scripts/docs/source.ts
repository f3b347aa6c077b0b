// Finds the declarations behind what a running game holds.
import { relative, resolve } from "node:path";
import ts from "typescript";
import { type AnyClass, descriptionOf } from "../../lua/binder/signature.js";
import { openProgram } from "../build/program.js";

export const fileOf = (node: ts.Node): string => relative(".", node.getSourceFile().fileName).replaceAll("\\", "/");

export class Source {
  readonly program = openProgram({ types: [] });
  readonly checker = this.program.getTypeChecker();

  /** Every named class of the bindings. */
  classes(): ts.ClassDeclaration[] {
    return this.program
      .getSourceFiles()
      .filter((file) => fileOf(file).startsWith("bindings/"))
      .flatMap((file) => file.statements.filter(ts.isClassDeclaration))
      .filter((node) => node.name !== undefined);
  }

  /** What a file exports, by name. */
  exportsOf(path: string): Map<string, ts.Symbol> {
    const { checker } = this;
    const module = checker.getSymbolAtLocation(this.file(path));
    const target = (one: ts.Symbol): ts.Symbol =>
      one.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(one) : one;
    return new Map((module ? checker.getExportsOfModule(module) : []).map((one) => [one.name, target(one)]));
  }

  /** A class or interface that a file exports. */
  typeNamed(path: string, name: string): ts.Type {
    const symbol = this.exportsOf(path).get(name);
    if (symbol === undefined) throw new Error(`${path} does not export ${name}`);
    return this.checker.getDeclaredTypeOfSymbol(symbol);
  }

  /** The declaration of a class that the build has described. */
  declarationOf(type: AnyClass): ts.ClassDeclaration | undefined {
    const description = descriptionOf(type);
    const statements = description && this.file(description.file).statements;
    return statements?.filter(ts.isClassDeclaration).find((node) => node.name?.text === description?.name);
  }

  /** The type of a class's objects. */
  typeOf(node: ts.ClassDeclaration): ts.InterfaceType {
    return this.checker.getTypeAtLocation(node) as ts.InterfaceType;
  }

  /** The classes that a class extends, nearest first. */
  ancestors(node: ts.ClassDeclaration): ts.ClassDeclaration[] {
    const bases = this.checker.getBaseTypes(this.typeOf(node));
    const parent = bases.map((base) => base.getSymbol()?.declarations?.find(ts.isClassDeclaration)).find(Boolean);
    return parent === undefined ? [] : [parent, ...this.ancestors(parent)];
  }

  /** A symbol's comment, on one line and without its tags. */
  docOf(symbol: ts.Symbol | undefined): string {
    return ts.displayPartsToString(symbol?.getDocumentationComment(this.checker)).replace(/\s+/g, " ").trim();
  }

  private file(path: string): ts.SourceFile {
    const file = this.program.getSourceFile(resolve(path));
    if (file === undefined) throw new Error(`${path} is not part of the program`);
    return file;
  }
}
