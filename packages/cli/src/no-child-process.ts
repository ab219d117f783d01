// Stands in for node:child_process in the bundle. commander imports it for a feature that is not used here, and it
// would add a tenth to the time of a check.
export {};
