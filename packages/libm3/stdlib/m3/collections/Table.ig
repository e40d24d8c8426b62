(* A table maps keys to values.

   "Key" and "Value" each supply a type "T" that is not an open array, and a
   text constant "Brand". "Key" also supplies "Equal", and a "Hash" that is
   the same for equal keys. Threads that share a table must lock it
   themselves.

| VAR ages := NEW(TextIntTbl.Default).init(); age: INTEGER;
| BEGIN
|   EVAL ages.put("oak", 300);
|   IF ages.get("oak", age) THEN IO.PutInt(age) END
| END
*)

GENERIC INTERFACE Table(Key, Value);

IMPORT Word;

CONST
  Brand = "(Table " & Key.Brand & " " & Value.Brand & ")";
  DefaultBrand = "(Default " & Brand & ")";

TYPE
  T = OBJECT
  METHODS
    get(READONLY k: Key.T; VAR v: Value.T): BOOLEAN;
    put(READONLY k: Key.T; READONLY v: Value.T): BOOLEAN;
    delete(READONLY k: Key.T; VAR v: Value.T): BOOLEAN;
    size(): CARDINAL;
    iterate(): Iterator
  END;
(* The first three methods return whether the table had the key "k". "put"
   maps it to "v" in either case. If it was there, "get" and "delete" set "v"
   to its value, and "delete" removes it; if not, they leave "v" alone. "size"
   is the number of keys. *)

TYPE
  Iterator = OBJECT
  METHODS
    init(): Iterator;
    next(VAR k: Key.T; VAR v: Value.T): BOOLEAN
  END;
(* "next" gives one more key with its value, or returns "FALSE" when all have
   been given. "init" starts over. Do not change the table meanwhile. *)

TYPE
  Default <: T OBJECT
  METHODS
    init(sizeHint: CARDINAL := 0): Default;
    keyEqual(READONLY k1, k2: Key.T): BOOLEAN;
    keyHash(READONLY k: Key.T): Word.T
  END;
(* A hash table, whose operations take constant time on average. "init"
   empties it, makes room for "sizeHint" keys, and returns it. Until a key is
   deleted, iteration follows the order of insertion.

   "keyEqual" and "keyHash" call "Key.Equal" and "Key.Hash". Override both to
   treat keys differently, say to ignore case. *)

END Table.
