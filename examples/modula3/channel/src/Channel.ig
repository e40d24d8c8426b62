(* A "Channel.T" carries values of type "Elem.T" from one thread to another, in
   order.  It holds only so many at a time, so a fast producer waits for a slow
   consumer and does not fill the memory.
   \index{bounded buffer}\index{queue}

   A channel "ch" consists of

| items(ch)     `the values that are sent but not received, oldest first`
| capacity(ch)  `the greatest length that "items(ch)" may have`
| closed(ch)    `whether no more values will come`

   An m3makefile that imports this package makes an instance with a call such as

| Channel("Int", "Integer")
*)

GENERIC INTERFACE Channel(Elem);

<* PRAGMA LL *>

CONST Brand = "(Channel " & Elem.Brand & ")";

TYPE
  T <: Public;
  Public = MUTEX OBJECT
  METHODS
    init(capacity: [1..LAST(CARDINAL)] := 1): T;
    <* LL < SELF *>
    send(READONLY x: Elem.T) RAISES {Closed};
    receive(VAR (*OUT*) x: Elem.T): BOOLEAN;
    close()
  END;

(* Any number of threads may use a channel at once.  Each method but "init"
   locks the channel, so its caller must not hold that lock.

   The call "ch.init(capacity)" makes "ch" empty and open, and returns it.

   The call "ch.send(x)" is equivalent to

| `wait until "closed(ch)", or "items(ch)" is shorter than "capacity(ch)"`;
| IF closed(ch) THEN RAISE Closed END;
| `append "x" to "items(ch)"`

   The call "ch.receive(x)" waits for a value, moves it to "x" and returns
   "TRUE".  Once "ch" is closed and empty, it returns "FALSE".  So a consumer is

| WHILE ch.receive(x) DO `use "x"` END

   The call "ch.close()" makes "closed(ch)" true, and wakes every thread that
   waits on "ch".  Values that are already sent can still be received. *)

EXCEPTION Closed;
(* A value is sent to a channel that is closed. *)

PROCEDURE Length(ch: T): CARDINAL; <* LL < ch *>
(* Return the length of "items(ch)".  Another thread may change it at once, so
   it is good for statistics and not for decisions. *)

END Channel.
