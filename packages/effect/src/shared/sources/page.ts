/** The most rows that go from one step of a stream to the next together. */
export const pageSize = 1024
