// What the server calls the office's own tables in its messages.
export const keptFleetName = "the kept fleet";
export const keptCatalogueName = "the kept catalogue";
