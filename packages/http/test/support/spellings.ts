import fc from "fast-check";

function escaped(character) {
  return Array.from(Buffer.from(character), (byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");
}

function spellingsOfCharacter(character) {
  const plain = encodeURI(character);
  const others =
    character === "/"
      ? ["//", "/./"]
      : [/[a-z]/.test(character) ? character.toUpperCase() : encodeURI(character.normalize("NFD"))];
  return fc.oneof(
    { weight: 8, arbitrary: fc.constant(plain) },
    {
      weight: 1,
      arbitrary: fc.constantFrom(escaped(character), escaped(character).toUpperCase(), ...others),
    },
  );
}

/** Ways in which a client may write a path: with escapes, capitals, split accents, and more slashes or dots. */
export function spellingsOf(path) {
  const ending = fc.constantFrom("", "", "/", "?a=%41");
  return fc
    .tuple(...Array.from(path.slice(1), spellingsOfCharacter), ending)
    .map((parts) => `/${parts.join("")}`);
}
