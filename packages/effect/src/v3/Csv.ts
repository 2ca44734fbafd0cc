/**
 * Imports a CSV file as people save it, and gives the rejected rows back for correction. It is a subpath only, so that no
 * other bundle holds the parser. It runs in browsers too.
 *
 * @module
 */

export type * from "../shared/csv/columnsFor.js"
export * from "../shared/csv/inspect.js"
export * from "../shared/csv/model.js"
export * from "../shared/csv/read.js"
export * from "../shared/csv/rejects.js"
export * from "../shared/csv/report.js"
export * from "../shared/csv/table.js"

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./Decode.js"
