// Kept figures that are no amount of anything.

/** A latitude or a rank can be sorted by, but is no benefit, and its sum means nothing. */
export const isPlaceOrRank = (heading: string): boolean =>
  /^(?:lat|lon|lng|long|latitude|longitude|easting|northing)(?:$|[^a-z\s-]| \()|\brank(?:ing)?\b/i.test(
    heading,
  );
