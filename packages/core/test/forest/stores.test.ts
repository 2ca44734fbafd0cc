/** The editor as the state of real stores, used as the manual says. */

import { configureStore, createSlice, current } from "@reduxjs/toolkit"
import { Forest, Tree } from "@traversa/core"
import { createPinia, defineStore } from "pinia"
import { afterEach, describe, expect, it, vi } from "vitest"
import { computed } from "vue"
import { immer } from "zustand/middleware/immer"
import { createStore } from "zustand/vanilla"
import { large, upTo } from "../support.js"

const id = ({ id }) => id
const node = (id, ...children) => Tree.make({ id, name: id }, children)
const makeEditor = () => Forest.editor([node("a", node("b"), node("c")), node("d")], { id })
const show = ({ roots }) =>
  Forest.map(roots, ({ name }) => name)
    .map(Tree.toLispString())
    .join(" ")
const rename = [{ _tag: "Changed", id: "b", value: { id: "b", name: "B" } }]

afterEach(() => vi.restoreAllMocks())

it("can be destructured and spread", () => {
  const { moveAll, ...rest } = makeEditor()
  expect(Object.keys(rest).sort()).toEqual(["ancestors", "get", "patch", "path", "removeAll", "roots"])
  expect(show(moveAll(["d"], { inside: "b" }).editor)).toBe("(a (b d) c)")
})

it("is replaced by Pinia's $patch, and the older editor stays as it was", () => {
  const editor = makeEditor()
  const store = defineStore("tree", { state: () => ({ editor }) })(createPinia())
  const shown = computed(() => show(store.editor))
  expect(shown.value).toBe("(a b c) d")
  const next = store.editor.moveAll(["d"], { inside: "b" }).editor
  store.$patch({ editor: next })
  expect(store.editor).toBe(next)
  expect(shown.value).toBe("(a (b d) c)")
  expect(show(editor)).toBe("(a b c) d")
})

const edit = (state, edits) => {
  const { editor, undo } = state.editor.patch(edits)
  state.editor = editor
  state.undos.push(undo)
}

const undo = (state) => {
  state.editor = state.editor.patch(current(state.undos.pop())).editor
}

const inRedux = (initialState) => {
  const reducers = { edit: (state, { payload }) => edit(state, payload), undo }
  const { actions, reducer } = createSlice({ name: "tree", initialState, reducers })
  const checks = {
    serializableCheck: { ignoredPaths: ["editor"], warnAfter: Infinity },
    immutableCheck: { warnAfter: Infinity }
  }
  const store = configureStore({ reducer, middleware: (usual) => usual(checks) })
  return {
    state: store.getState,
    edit: (edits) => store.dispatch(actions.edit(edits)),
    undo: () => store.dispatch(actions.undo())
  }
}

const inZustand = (initialState) => {
  const store = createStore(immer(() => initialState))
  return {
    state: store.getState,
    edit: (edits) => store.setState((state) => edit(state, edits)),
    undo: () => store.setState(undo)
  }
}

describe.each([
  ["Redux Toolkit", inRedux],
  ["Zustand with Immer", inZustand]
])("in %s", (_, makeStore) => {
  it("takes a rename and a removal back from a list in the state, with no complaint", () => {
    const complaints = vi.spyOn(console, "error")
    const store = makeStore({ editor: makeEditor(), undos: [] })
    store.edit(rename)
    store.edit([{ _tag: "Removed", id: "a" }])
    store.undo()
    expect(show(store.state().editor)).toBe("(a B c) d")
    store.undo()
    expect(show(store.state().editor)).toBe("(a b c) d")
    expect(complaints).not.toHaveBeenCalled()
  })

  it("is not walked, however deep it is", () => {
    const rows = upTo(large).map((id) => ({ id }))
    const { roots } = Forest.build(rows, { id, parentId: ({ id }) => (id === 0 ? null : id - 1) })
    const store = makeStore({ editor: Forest.editor(roots, { id }), undos: [] })
    store.edit([{ _tag: "Removed", id: large - 1 }])
    expect(Forest.size(store.state().editor.roots)).toBe(large - 1)
  })
})
