/** A step of a path. Valibot's are objects that say more than the key. */
export type Segment =
  | PropertyKey
  | null
  | {
      readonly key: unknown
      readonly type?: string
      readonly origin?: string
      readonly input?: unknown
      readonly value?: unknown
    }

/** An issue of a Standard Schema, with the members that one library or another adds. */
export interface RichIssue {
  readonly message: string
  readonly path?: ReadonlyArray<Segment> | undefined
  readonly input?: unknown
  readonly expected?: unknown
  readonly received?: unknown
  /** Zod and ArkType. */
  readonly code?: string
  readonly errors?: ReadonlyArray<ReadonlyArray<RichIssue> | RichIssue>
  /** Zod 4. */
  readonly values?: ReadonlyArray<unknown>
  /** Zod 3. */
  readonly options?: ReadonlyArray<unknown>
  readonly unionErrors?: ReadonlyArray<{ readonly issues: ReadonlyArray<RichIssue> }>
  /** Valibot. */
  readonly kind?: string
  readonly type?: string
  readonly requirement?: unknown
  readonly issues?: ReadonlyArray<RichIssue> | undefined
}
