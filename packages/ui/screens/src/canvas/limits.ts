/** The widest and tallest canvas that browsers agree to make, in device pixels. */
export const maxSide = 16_384;
