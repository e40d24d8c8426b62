(* The "Sieve" interface finds primes with a pipeline of threads.  The first
   thread counts; each later one belongs to a prime $p$, and passes on the
   numbers that $p$ does not divide.  A number that comes out of the end is
   prime, and if $p^2$ is within the limit, it adds a thread for itself. *)

INTERFACE Sieve;

IMPORT IntChannel;

PROCEDURE Primes(limit: CARDINAL): IntChannel.T;
(* Return at once a channel that will carry the primes up to "limit", in
   ascending order, and then close.  The caller must not close it.  For example,

| VAR primes := Sieve.Primes(10); p: INTEGER;
| BEGIN WHILE primes.receive(p) DO IO.PutInt(p) END END

   writes "2357". *)

END Sieve.
