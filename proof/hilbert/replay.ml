  let axioms = map SPEC_ALL
   [GL_axiom_addimp; GL_axiom_distribimp; GL_axiom_doubleneg;
    GL_axiom_iffimp1; GL_axiom_iffimp2; GL_axiom_impiff; GL_axiom_true;
    GL_axiom_not; GL_axiom_and; GL_axiom_or; GL_axiom_boximp; GL_axiom_lob] in
  (* Binds the variables of a pattern. Fails if the shapes differ. *)
  let rec bind pattern tm bound =
    if is_var pattern then
      try if aconv (rev_assoc pattern bound) tm then bound else raise Exit
      with Failure _ -> (tm,pattern)::bound
    else if is_comb pattern && is_comb tm then
      bind (rand pattern) (rand tm) (bind (rator pattern) (rator tm) bound)
    else if pattern = tm then bound else raise Exit in
  let instance pattern th tm =
    try INST (bind pattern tm []) th with Exit -> failwith "no instance" in
  let statement th = rand (concl th) in
  let axiom tm = tryfind (fun th -> instance (statement th) th tm) axioms in
  let rule th =
    let th = SPEC_ALL th in
    fun premise -> MP (instance (lhand (concl th)) th (concl premise)) premise in
  let modusponens = rule GL_modusponens
  and necessitation = rule GL_necessitation in
  let words text =
    let spaced = String.map (fun c -> if Char.code c <= 32 then Char.chr 32 else c) text in
    Array.of_list (List.filter (fun w -> w <> "") (String.split_on_char (Char.chr 32) spaced)) in
  (* Reads rows of a word and two numbers. A row may use those before it. *)
  let table first text make =
    let w = words text in
    let rows = Array.make (Array.length w / 3) first in
    for i = 0 to Array.length rows - 1 do
      rows.(i) <- make rows w.(3 * i) (int_of_string w.(3 * i + 1)) (int_of_string w.(3 * i + 2))
    done;
    rows in
  let constant name = mk_const(name,[]) in
  let formula = table (constant "False") formulas (fun earlier op a b ->
    match op with
      "False" | "True" -> constant op
    | "Atom" -> mk_comb(constant op,mk_string atoms.(a))
    | "Not" | "Box" -> mk_comb(constant op,earlier.(a))
    | _ -> mk_comb(mk_comb(constant op,earlier.(a)),earlier.(b))) in
  let theorem = table TRUTH steps (fun earlier name a b ->
    match name with
      "axiom" -> axiom formula.(a)
    | "mp" -> modusponens (CONJ earlier.(a) earlier.(b))
    | "nec" -> necessitation earlier.(a)
    | _ -> failwith "unknown rule") in
  let result = theorem.(Array.length theorem - 1) in
  if aconv (statement result) formula.(goal) then result
  else failwith "the last step is not the formula";;
